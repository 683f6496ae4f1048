export const DEGREE: number = Math.PI / 180;
export const HALF_PI: number = Math.PI / 2;

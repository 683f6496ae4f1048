// Importing this module puts the database of coordinate reference systems into a bundle. Node needs no such import.
import { files } from "../generated/index.js";
import { provideFiles } from "./database/tables.js";

provideFiles(files);

export { exportIsland } from "./export-island.js";
export { EXPORT_FORMATS, type ExportFormat, type ExportOptions } from "./options.js";

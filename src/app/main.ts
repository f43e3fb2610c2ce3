import { parseUrlOptions } from "./address.js";
import { onFilesOpened } from "./page.js";
import { Session } from "./session.js";

const options = parseUrlOptions(location.search);
const session = new Session(options);

window.skerry = { ready: Promise.resolve() };
session.queue(() => (options.isEditing ? session.edit() : session.playLevelInUrl()));
onFilesOpened((files) => session.queue(() => session.openFiles(files)));

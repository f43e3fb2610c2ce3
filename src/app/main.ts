import { readAddress } from "./address.js";
import { onFiles } from "./page.js";
import { Session } from "./session.js";

const address = readAddress(location.search);
const session = new Session(address);

window.skerry = { ready: Promise.resolve() };
session.queue(() => (address.isEditing ? session.edit() : session.playAddress()));
onFiles((files) => session.queue(() => session.openFiles(files)));

import { expose } from "comlink";
import { RemoteEngine } from "./remote-engine";

expose(new RemoteEngine());

/** Runs that any front end can drive: a plain description in, typed events out. @module */
export { argumentsOf, startsForwarder, targetsOf } from "./arguments.ts";
export { formatChange, parseChange } from "./change_syntax.ts";
export type { StartOptions, TrafficControl } from "./context.ts";
export type * from "./description.ts";
export type * from "./events.ts";
export { displayPath, newRunName, RUNS_FOLDER } from "./paths.ts";
export type { Survey, SurveyOptions } from "./survey.ts";
export { installDrivers, listIds, loadSurvey, type Run, startRun } from "./start.ts";

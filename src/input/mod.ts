/** Reading what users write: text in any common encoding, YAML with lines, filters. @module */
export { kindOfFile } from "./file_kind.ts";
export { findYamlFiles } from "./files.ts";
export { filterById, matchesGlob, selects } from "./filter.ts";
export { refuseDuplicateIds } from "./ids.ts";
export { InputError, messageOf } from "./input_error.ts";
export { findMistake, type Path } from "./issues.ts";
export { joinMistakes, Mistakes, mistakesIn, readEach, readEachInTurn } from "./mistakes.ts";
export * from "./scalars.ts";
export { shippedPath } from "./shipped.ts";
export { didYouMean } from "./suggest.ts";
export { decodeText, describeFileError, MAX_FILE_SIZE, readBytes, readText } from "./text.ts";
export { isAtLeast, isBefore, parseVersion } from "./version.ts";
export { withKeys } from "./yaml_edit.ts";
export { parseYaml, readYaml, type YamlFile } from "./yaml.ts";

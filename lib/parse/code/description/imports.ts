// Lines that prepare a file and do none of its work.

import { isPreamble } from "../header/comments.ts";
import { anyOf } from "../header/noise.ts";

const SET_UP = anyOf(
  /^(?:import|from|use|using|require(?:_once|_relative)?|include(?:_once)?|package|module|namespace|library|source|open|extern crate|unit|program|uses|implicit)[ ("']/,
  /^export \w+(?:, ?\w+)*$/,
  /^#\s?(?:include|import|pragma|ifndef|define|endif|target)\b/,
  /^(?:const|let|var|local) [^=]{1,80}= ?require\b/,
  /^(?:set (?:nocount|transaction|ansi_|quoted_|xact_|serveroutput|echo|lines|pages)|go$|\\set )/,
  /^\((?:ns|require|in-package|use-modules|import) /,
  /^(?:\. \S|export (?:PATH|LC_ALL|LANG)=|IFS=|shopt |umask |Import-Module |Set-StrictMode |error_reporting\(|__\w+__ ?=|\[CmdletBinding|param ?\()/,
);

export function isSetUp(line: string): boolean {
  return SET_UP.test(line.trimStart()) || isPreamble(line);
}

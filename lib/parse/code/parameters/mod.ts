// Reads a script's parameters from its code. Nothing is run.

import { ownValue } from "../../../core/collections.ts";
import type { Call } from "./parameter.ts";
import { powerShellCall } from "./powershell.ts";
import { pythonCall } from "./python.ts";
import { shellCall } from "./shell.ts";

export type { Call, Parameter } from "./parameter.ts";

const READERS: Record<string, (source: string, fileName: string) => Call> = {
  PowerShell: powerShellCall,
  Python: pythonCall,
  Shell: shellCall,
};

export function readCall(source: string, language: string, fileName: string): Call {
  return ownValue(READERS, language)?.(source, fileName) ?? { parameters: [] };
}

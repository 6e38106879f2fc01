// `jasmine --parallel` ignores how its workers exit, and accepts no hook while specs run. So errors
// are added to the message with which a worker reports the end of a file.

import { mainScript, realProcess } from "../base/runtime.ts";
import { hasMethod, peek } from "../base/values.ts";
import { type Audit, type Hook, plainErrorsOf } from "./hook.ts";

interface Message {
  readonly type?: string;
  overallStatus: string;
  readonly failedExpectations: object[];
}

const WORKER_FILE = /jasmine[\\/]bin[\\/]worker\.js$/;

let isListening = false;
let auditOfFile: Audit | undefined;

function auditAfterFile(audit: Audit): void {
  auditOfFile = audit;
  if (isListening) return;
  const process = realProcess()!, send = process.send!.bind(process);
  process.send = (message: Message, ...rest) => {
    for (const error of message?.type === "specFileDone" ? plainErrorsOf(auditOfFile!) : []) {
      message.overallStatus = "failed";
      message.failedExpectations.push({ ...error, passed: false, globalErrorType: "afterAll" });
    }
    return send(message, ...rest);
  };
  isListening = true;
}

export function jasmineHook(): Hook | undefined {
  return WORKER_FILE.test(mainScript) ? { owner: jasmineHook, install: auditAfterFile } : undefined;
}

/** Jasmine gives a test nothing to skip with, but its environment has `pending`. */
export function jasmineContext(): { skip(reason: string): void } | undefined {
  const jasmine = peek(globalThis, "jasmine") as { getEnv(): { pending(reason: string): void } };
  return hasMethod(jasmine, "getEnv")
    ? { skip: (reason) => jasmine.getEnv().pending(reason) }
    : undefined;
}

/** Matches the server's reports to the promises that `Authority.ask` has returned. */

import type { Report } from "./notices.js";
import type { Answer } from "./questions.js";

/** Questions are numbered from here up, clear of the numbers that a game gives its own. */
const FIRST_NUMBER = 2n ** 63n;

interface OpenQuestion {
  batch: number;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

export class OpenQuestions {
  readonly #byNumber = new Map<bigint, OpenQuestion>();
  #nextNumber = FIRST_NUMBER;

  newNumber(): bigint {
    return this.#nextNumber++;
  }

  /** Waits for the answer to a question that has been sent in a batch of its own. */
  waitFor(number: bigint, batch: number): Promise<Answer> {
    return new Promise((resolve, reject) => this.#byNumber.set(number, { batch, resolve, reject }));
  }

  onReport(report: Report): void {
    if (report.type === "answer") {
      this.#byNumber.get(report.question)?.resolve(report.answer);
      this.#byNumber.delete(report.question);
    } else if (report.type === "refused" || report.type === "skipped") {
      const reason = report.type === "refused" ? report.reason : "the server does not know it";
      this.reject(new Error(`the question was refused: ${reason}`), report.batch);
    }
  }

  /** Fails the question of one batch, or all of them. */
  reject(error: Error, batch?: number): void {
    for (const [number, question] of this.#byNumber) {
      if (batch !== undefined && question.batch !== batch) continue;
      question.reject(error);
      this.#byNumber.delete(number);
    }
  }
}

import { createHash, timingSafeEqual } from 'node:crypto';
import type { Request } from 'express';
import { RateLimiterMemory, RateLimiterQueue } from 'rate-limiter-flexible';

const FREE_MISTAKES = 5;
const MEMORY_SECONDS = 5 * 60;
const MAX_WAITING = 10;

export type TokenOutcome = 'right' | 'wrong' | 'too-many';

/** Compares digests, so that the time taken reveals neither content nor length. */
export function same(left: string, right: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(left), digest(right));
}

/**
 * After a few wrong tokens, an address gets one try a second. The wait comes before the comparison:
 * a guesser who sends many at once would learn enough from a right token being answered sooner.
 */
export function tokenCheck(token: string): (req: Request, given: string) => Promise<TokenOutcome> {
  const mistakes = new RateLimiterMemory({ points: FREE_MISTAKES, duration: MEMORY_SECONDS });
  const turns = new RateLimiterQueue(new RateLimiterMemory({ points: 1, duration: 1 }), {
    maxQueueSize: MAX_WAITING,
  });
  return async (req, given) => {
    // Not X-Forwarded-For, which a client can set to a new value for each guess.
    const address = req.socket.remoteAddress ?? '';
    if ((await mistakes.get(address))?.remainingPoints === 0) {
      try {
        await turns.removeTokens(1, address);
      } catch {
        return 'too-many';
      }
    }
    if (same(given, token)) return 'right';
    await mistakes.penalty(address);
    return 'wrong';
  };
}

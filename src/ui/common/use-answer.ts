import { useEffect, useState } from 'preact/hooks';
import { ask } from '../../protocol/client.ts';
import type { Answers, Request } from '../../protocol/messages.ts';

/** The worker's answer to this very request, once there is one. */
export function useAnswer<Sent extends Request>(request: Sent): Answers[Sent['type']] | undefined {
  const key = JSON.stringify(request);
  const [answers, setAnswers] = useState<Record<string, Answers[Sent['type']]>>({});
  useEffect(() => {
    ask<Sent>(JSON.parse(key)).then(
      (answer) => setAnswers((earlier) => ({ ...earlier, [key]: answer })),
      console.error,
    );
  }, [key]);
  return answers[key];
}

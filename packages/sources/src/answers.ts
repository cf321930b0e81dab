/** Remembered answers to questions that may ask each other in circles. No answer depends on the order of asking. */
export interface Answers {
  ask<T>(key: string, work: () => T, circular?: () => T): T;
  forget(key: string): void;
}

/** A question that is being worked on, or whose answer holds only until the circle that it is in has closed. */
interface Open {
  /** The place, in the order of asking, of the earliest open question that this one leads back to. */
  earliest: number;
  answer?: { value: unknown };
}

export function createAnswers(): Answers {
  /** An answer with a `circle` holds for those who ask from outside that circle. */
  const settled = new Map<string, { value: unknown; circle: string[] }>();
  const open = new Map<string, Open>();
  const order: string[] = [];
  let current: Open | undefined;

  const isOpen = (key: string) => open.has(key);

  function close(place: number): string[] {
    const keys = order.splice(place);
    for (const key of keys) open.delete(key);
    return keys;
  }

  function workOn<T>(key: string, work: () => T): T {
    const place = order.push(key) - 1;
    const question: Open = { earliest: place };
    const asker = current;
    open.set(key, question);
    current = question;
    try {
      const value = work();
      if (asker && question.earliest < place) {
        question.answer = { value };
        asker.earliest = Math.min(asker.earliest, question.earliest);
      } else settled.set(key, { value, circle: close(place).slice(1) });
      return value;
    } catch (error) {
      close(place);
      throw error;
    } finally {
      current = asker;
    }
  }

  return {
    ask<T>(key: string, work: () => T, circular?: () => T): T {
      const again = open.get(key);
      if (again && current) {
        current.earliest = Math.min(current.earliest, again.earliest);
        if (again.answer) return again.answer.value as T;
        return circular ? circular() : work();
      }
      const known = settled.get(key);
      return known && !known.circle.some(isOpen) ? (known.value as T) : workOn(key, work);
    },
    forget: (key) => void settled.delete(key),
  };
}

import type { Call, Closure, Table } from '../../eval/framework';
import { unknownNamed } from '../../eval/unknowns';
import { Thrown, type Value } from '../../values/values';
import { fieldOf, record, send } from '../records';

// Everything asynchronous runs at once, in the order that it is written.

export const CONCURRENCY = String.raw`
class Task {
  let result: Result
  init(priority: Any? = nil, operation: () -> _) { result = Result(catching: operation) }
  var value: _ { try result.get() }
  func cancel() {}
  static func detached(priority: Any? = nil, operation: () -> _) -> Task { Task(operation: operation) }
}
enum MainActor {
  static func run(body: () -> _) -> _ { body() }
  static func assumeIsolated(_ body: () -> _) -> _ { body() }
}
struct CancellationError: Error, _Plain {}
class CheckedContinuation {
  var result: Result? = nil
  func resume() { result = .success(()) }
  func resume(returning value: Any) { result = .success(value) }
  func resume(throwing error: Any) { result = .failure(error) }
  func resume(with result: Result) { self.result = result }
}
class TaskGroup: Sequence {
  var results: [Any] = []
  func addTask(priority: Any? = nil, operation: () -> _) { results.append(operation()) }
  func next() -> Any? { results.isEmpty ? nil : results.removeFirst() }
  func makeIterator() -> TaskGroup { self }
  func waitForAll() {}
  func cancelAll() {}
}
func withTaskGroup(of: Any? = nil, returning: Any? = nil, body: (TaskGroup) -> _) -> _ { body(TaskGroup()) }
func withThrowingTaskGroup(of: Any? = nil, returning: Any? = nil, body: (TaskGroup) -> _) -> _ { body(TaskGroup()) }
`;

/** A loop that sleeps between turns is cancelled after this many, as the watch would in the end. */
const MOST_SLEEPS = 100;
const sleeps = new WeakMap<object, number>();
const isCancelled = ({ machine }: Call<unknown>): boolean => (sleeps.get(machine) ?? 0) > MOST_SLEEPS;

export const TASK: Table = {
  'static sleep(_ ignored: Any...)'(call) {
    const { machine, at } = call;
    sleeps.set(machine, (sleeps.get(machine) ?? 0) + 1);
    if (isCancelled(call)) throw new Thrown(record(machine, 'CancellationError'), at);
  },
  'static isCancelled': isCancelled,
  'static yield()': () => undefined,
  'static checkCancellation()': () => undefined,
};

export function continuing({ machine, at }: Call<unknown>, body: Closure): Value {
  const continuation = record(machine, 'CheckedContinuation');
  body(continuation);
  machine.awaiting(() => fieldOf(continuation, 'result') !== null);
  const result = fieldOf(continuation, 'result');
  return result === null ? unknownNamed('continuation', at, machine) : send(machine, result, 'get')!;
}

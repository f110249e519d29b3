// Everything asynchronous runs at once, in the order that it is written.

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
class CheckedContinuation<Success, Failure> {
  var result: Result? = nil
  func resume() { result = .success(()) }
  func resume(returning value: Success) { result = .success(value) }
  func resume(throwing error: Any) { result = .failure(error) }
  func resume(with result: Result) { self.result = result }
}
// A task's error is thrown when its turn comes, so a timeout that is added last does not overtake the work.
class TaskGroup: Sequence {
  var _results: [Result] = []
  var isEmpty: Bool { _results.isEmpty }
  func addTask(priority: Any? = nil, operation: () -> _) { _results.append(Result(catching: operation)) }
  func next() -> _? { try _results.popFirst().map { try $0.get() } }
  func makeIterator() -> TaskGroup { self }
  func waitForAll() { while !isEmpty { _ = try next() } }
  func cancelAll() {}
}
func withTaskGroup(of: Any? = nil, returning: Any? = nil, body: (TaskGroup) -> _) -> _ { body(TaskGroup()) }
func withThrowingTaskGroup(of: Any? = nil, returning: Any? = nil, body: (TaskGroup) -> _) -> _ { body(TaskGroup()) }

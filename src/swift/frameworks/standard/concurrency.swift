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
class CheckedContinuation {
  var result: Result? = nil
  func resume() { result = .success(()) }
  func resume(returning value: _) { result = .success(value) }
  func resume(throwing error: Any) { result = .failure(error) }
  func resume(with result: Result) { self.result = result }
}
class TaskGroup: Sequence {
  var results: [_] = []
  func addTask(priority: Any? = nil, operation: () -> _) { results.append(operation()) }
  func next() -> _? { results.isEmpty ? nil : results.removeFirst() }
  func makeIterator() -> TaskGroup { self }
  func waitForAll() {}
  func cancelAll() {}
}
func withTaskGroup(of: Any? = nil, returning: Any? = nil, body: (TaskGroup) -> _) -> _ { body(TaskGroup()) }
func withThrowingTaskGroup(of: Any? = nil, returning: Any? = nil, body: (TaskGroup) -> _) -> _ { body(TaskGroup()) }

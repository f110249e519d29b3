// This follows the cases in each file that compiler.ts compiles.
import Foundation

func show(_ items: Any..., line: Int = #line) {
  Harness.shows += 1
  if Harness.shows > 5000 { _exit(1) }
  let text = items.map { "\($0)" }.joined(separator: " ")
  Harness.say("@show \(line) \(Data(text.utf8).base64EncodedString())")
}

enum Harness {
  nonisolated(unsafe) static var shows = 0

  static func say(_ line: String) {
    print("\n\(line)")
    fflush(nil)
  }

  /// Runs a case in a copy of this process, so that a trap or an endless loop ends only that case.
  static func run(_ body: () throws -> Void) {
    say("@case")
    // Swift hides `fork`, which is safe here: there is only one thread.
    let fork = unsafeBitCast(dlsym(dlopen(nil, RTLD_NOW), "fork"), to: (@convention(c) () -> Int32).self)
    if fork() != 0 {
      wait(nil)
      return
    }
    for trap in [SIGILL, SIGTRAP, SIGABRT, SIGSEGV, SIGBUS, SIGFPE] { signal(trap) { _ in _exit(1) } }
    alarm(5)
    try! body()
    finish()
  }

  static func awaiting(_ body: @escaping () async throws -> Void) {
    Task {
      try! await body()
      finish()
    }
    dispatchMain()
  }

  private static func finish() -> Never {
    say("@returned")
    _exit(0)
  }
}

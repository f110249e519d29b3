// What assertions.ts turns swift-testing's macros into, where a call of `show` is not enough.
typealias SourceLocation = Int
typealias Comment = String
class XCTestCase {}
struct RequiredNil: Error {}

func requireValue<Value>(_ value: Value?) throws -> Value {
  guard let value else { throw RequiredNil() }
  return value
}

func expectError<Value>(_ site: String, _ isWanted: (Error?) -> Bool, _ body: () throws -> Value) {
  var thrown: Error?
  do { _ = try body() } catch { thrown = error }
  show(site, isWanted(thrown))
}

// Some exercises take this from swift-numerics.
extension Double {
  func isApproximatelyEqual(to other: Double, relativeTolerance: Double = 1e-8) -> Bool {
    abs(self - other) <= relativeTolerance * Swift.max(abs(self), abs(other))
  }
}

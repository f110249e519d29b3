// Prints how Foundation writes numbers, as lines of locale, topic and samples. record-numbers.ts fills in the lists and runs it.
import Foundation

let languages = "LANGUAGES".split(separator: " ").map(String.init)
let units = "UNITS".split(separator: " ").map(String.init)
let namedCurrencies = "NAMED".split(separator: " ").map(String.init)
let counts = "COUNTS".split(separator: " ").map { Double($0)! }
let smallCounts = "SMALL".split(separator: " ").map { Double($0)! }
let currencies = Locale.commonISOCurrencyCodes + ["XXX"]

// Foundation cannot format a Measurement on Linux, so units are asked of its ICU.
typealias Status = UnsafeMutablePointer<Int32>
typealias Handle = OpaquePointer?
func icu<T>(_ name: String, _ type: T.Type) -> T { unsafeBitCast(dlsym(dlopen(nil, RTLD_NOW), name)!, to: type) }
let open = icu(
  "unumf_openForSkeletonAndLocale", (@convention(c) (UnsafePointer<UInt16>, Int32, UnsafePointer<CChar>, Status) -> Handle).self)
let close = icu("unumf_close", (@convention(c) (Handle) -> Void).self)
let format = icu("unumf_formatDouble", (@convention(c) (Handle, Double, Handle, Status) -> Void).self)
let copy = icu("unumf_resultToString", (@convention(c) (Handle, UnsafeMutablePointer<UInt16>, Int32, Status) -> Int32).self)
var status: Int32 = 0
let result = icu("unumf_openResult", (@convention(c) (Status) -> Handle).self)(&status)
var letters = [UInt16](repeating: 0, count: 200)

for name in Locale.availableIdentifiers.sorted() where languages.contains(String(name.prefix { $0 != "_" })) && !name.contains("POSIX") {
  func record(_ topic: String, _ skeleton: String, _ values: [Double]) {
    print(name, topic, texts(skeleton, values).joined(separator: "|"), separator: "\t")
  }
  func recordSigns(_ topic: String, _ skeleton: String, sign: String = "sign-auto", always: String = "sign-always") {
    let samples = [(sign, 1.0), (sign, -1), (always, 1)].map { stem, factor in
      texts("\(skeleton) \(stem)", smallCounts.map { $0 * factor }).joined(separator: ";")
    }
    print(name, "signs \(topic)", samples.joined(separator: "|"), separator: "\t")
  }
  func texts(_ skeleton: String, _ values: [Double]) -> [String] {
    let formatter = open(Array(skeleton.utf16) + [0], -1, name, &status)
    defer { close(formatter) }
    return values.map { value in
      format(formatter, value, result, &status)
      let length = copy(result, &letters, 200, &status)
      defer { status = 0 }
      return status > 0 ? "?" : String(decoding: letters[..<Int(length)], as: UTF16.self)
    }
  }
  record("digits", "group-off", [1_234_567_890])
  record("groups", "", [1234, 1_234_567.5, .nan])
  record("percent groups", "percent", [1_234_567])
  record("accounting groups", "currency/NGN unit-width-narrow sign-accounting", [1_234_567])
  record("exponents", "scientific", [1e3, 1e-3])
  recordSigns("decimal", "")
  recordSigns("percent", "percent")
  recordSigns("compact percent", "percent compact-short")
  for power in 3...14 {
    let values = smallCounts.map { $0 * pow(10, Double(power)) }
    record("compact \(power)", "compact-short", values)
    record("compact money \(power)", "compact-short currency/NGN unit-width-narrow", values)
    record("compact negative money \(power)", "compact-short currency/NGN unit-width-narrow", values.map { -$0 })
  }
  // The naira's sign is no letter, and no locale has a pattern for it alone.
  recordSigns("money", "currency/NGN unit-width-narrow")
  recordSigns("accounting", "currency/NGN unit-width-narrow", sign: "sign-accounting", always: "sign-accounting-always")
  for code in currencies {
    for width in ["short", "narrow", "iso-code"] {
      let skeleton = "currency/\(code) unit-width-\(width)"
      let samples = texts(skeleton, [1_234_567, -1]) + texts("\(skeleton) sign-accounting", [-1])
      print(name, "\(code) \(width)", samples.joined(separator: "|"), separator: "\t")
    }
  }
  for code in namedCurrencies { record("name \(code)", "currency/\(code) unit-width-full-name .#", counts) }
  for unit in units {
    for (width, stem) in [("long", "full-name"), ("short", "short"), ("narrow", "narrow")] {
      record("unit \(unit) \(width)", "unit/\(unit) unit-width-\(stem)", counts)
    }
  }
  for (type, kind) in [("conjunction", ListFormatStyle<StringStyle, [String]>.ListType.and), ("disjunction", .or)] {
    for (width, size) in [("long", ListFormatStyle<StringStyle, [String]>.Width.standard), ("short", .short), ("narrow", .narrow)] {
      let lists = [["1", "2"], ["1", "2", "3", "4"]].map { $0.formatted(.list(type: kind, width: size).locale(Locale(identifier: name))) }
      print(name, "list \(type) \(width)", lists.joined(separator: "|"), separator: "\t")
    }
  }
}

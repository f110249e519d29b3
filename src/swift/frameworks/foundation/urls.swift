struct URL: _Record, Hashable, CustomStringConvertible {
  enum DirectoryHint { case isDirectory, notDirectory, checkFileSystem, inferFromPath }
  let absoluteString: String
  /// It is resolved against its base as it is made, and keeps no more of it than this.
  var _hasBase = false
  var description: String {
    if _hasBase { _reportGap("the description of a URL that has a base") }
    return absoluteString
  }
  var absoluteURL: URL { URL(absoluteString: absoluteString) }
  var isFileURL: Bool { scheme == "file" }
  var hasDirectoryPath: Bool { path().hasSuffix("/") }
  func appendingPathComponent(_ name: String, isDirectory: Bool = false) -> URL {
    _appending(name, escapesSlashes: false, isDirectory: isDirectory)
  }
  func appending(path: String, directoryHint: DirectoryHint = .inferFromPath) -> URL {
    _appending(path, escapesSlashes: false, isDirectory: directoryHint == .isDirectory)
  }
  func appending(component: String, directoryHint: DirectoryHint = .inferFromPath) -> URL {
    _appending(component, escapesSlashes: true, isDirectory: directoryHint == .isDirectory)
  }
  func appending(queryItems: [URLQueryItem]) -> URL {
    var components = URLComponents(string: absoluteString)!
    components.queryItems = (components.queryItems ?? []) + queryItems
    return URL(absoluteString: components.string!, _hasBase: _hasBase)
  }
  mutating func appendPathComponent(_ name: String, isDirectory: Bool = false) {
    self = appendingPathComponent(name, isDirectory: isDirectory)
  }
  mutating func append(path: String, directoryHint: DirectoryHint = .inferFromPath) {
    self = appending(path: path, directoryHint: directoryHint)
  }
  mutating func append(queryItems: [URLQueryItem]) { self = appending(queryItems: queryItems) }
  mutating func appendPathExtension(_ name: String) { self = appendingPathExtension(name) }
  mutating func deleteLastPathComponent() { self = deletingLastPathComponent() }
}
extension URL {
  init(filePath path: String, directoryHint: DirectoryHint = .inferFromPath) {
    self.init(fileURLWithPath: path, isDirectory: directoryHint == .isDirectory)
  }
}
typealias NSURL = URL
struct URLQueryItem: Hashable, CustomStringConvertible {
  var name: String
  var value: String?
  var description: String { value == nil ? name : name + "=" + value! }
}
struct URLComponents: _Record, Hashable {
  var scheme: String? = nil
  var percentEncodedUser: String? = nil
  var percentEncodedPassword: String? = nil
  var percentEncodedHost: String? = nil
  var port: Int? = nil
  var percentEncodedPath: String = ""
  var percentEncodedQuery: String? = nil
  var percentEncodedFragment: String? = nil
  var string: String? { _string() }
  var url: URL? {
    guard let string else { return nil }
    return URL(absoluteString: string)
  }
  var queryItems: [URLQueryItem]? {
    get {
      guard let query = percentEncodedQuery else { return nil }
      return (query.isEmpty ? [] : query.components(separatedBy: "&")).map { item in
        let sides = item.components(separatedBy: "=")
        let value = sides.count > 1 ? sides.dropFirst().joined(separator: "=").removingPercentEncoding : nil
        return URLQueryItem(name: sides[0].removingPercentEncoding ?? "", value: value)
      }
    }
    set {
      percentEncodedQuery = newValue?.map { item in
        URLComponents._escaped(item.name) + (item.value == nil ? "" : "=" + URLComponents._escaped(item.value!))
      }.joined(separator: "&")
    }
  }
}
extension URLComponents {
  init?(url: URL, resolvingAgainstBaseURL: Bool) {
    if url._hasBase && !resolvingAgainstBaseURL { _reportGap("resolvingAgainstBaseURL: false, for a URL that has a base") }
    self.init(string: url.absoluteString)
  }
}

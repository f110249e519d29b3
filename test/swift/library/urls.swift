func parts(_ text: String) -> String {
  guard let url = URL(string: text) else { return "nil" }
  return [url.absoluteString, url.scheme ?? "-", url.user ?? "-", url.host ?? "-", "\(url.port ?? -1)", url.path, url.query ?? "-", url.fragment ?? "-", url.lastPathComponent, url.pathExtension].joined(separator: " ")
}

func testParts() {
  show(parts("https://me@example.com:8080/a%20b/c.png?x=1&y=%20#top")) // → https://me@example.com:8080/a%20b/c.png?x=1&y=%20#top https me example.com 8080 /a b/c.png x=1&y=%20 top c.png png
  show(parts("tides://harbour/3/"), "|", parts("https://example.com"), "|", parts("a/b?c"), "|", parts("mailto:me@example.com")) // → tides://harbour/3/ tides - harbour -1 /3 - - 3  | https://example.com https - example.com -1  - -   | a/b?c - - - -1 a/b c - b  | mailto:me@example.com mailto - - -1 me@example.com - - me@example.com com
  show(parts("https://example.com/a b/é?q=a b[]"), "|", parts("https://example.com/100%?a=%20"), "|", parts("http://a b/"), "|", parts("http://a:x/")) // → https://example.com/a%20b/%C3%A9?q=a%20b%5B%5D https - example.com -1 /a b/é q=a%20b%5B%5D - é  | https://example.com/100%25?a=%20 https - example.com -1 /100% a=%20 - 100%  | nil | nil
  let url = URL(string: "https://example.com/a%20b/c/?q=%20")!
  show(url.pathComponents, url.path(), url.path(percentEncoded: false), url.host() ?? "-", url.query(percentEncoded: false) ?? "-", url.hasDirectoryPath, url.isFileURL) // → ["/", "a b", "c"] /a%20b/c/ /a b/c/ example.com q=  true false
}

func testBuilding() {
  let base = URL(string: "https://example.com/v1?key=1")!
  show(base.appendingPathComponent("a b"), base.appendingPathComponent("/a/b", isDirectory: true), base.appending(path: "a/b"), base.appending(component: "a/b")) // → https://example.com/v1/a%20b?key=1 https://example.com/v1/a/b/?key=1 https://example.com/v1/a/b?key=1 https://example.com/v1/a%2Fb?key=1
  show(base.appendingPathExtension("json"), base.deletingLastPathComponent(), base.appendingPathExtension("json").deletingPathExtension()) // → https://example.com/v1.json?key=1 https://example.com/?key=1 https://example.com/v1?key=1
  show(base.appending(queryItems: [URLQueryItem(name: "q", value: "a&b")]), URL(string: "https://example.com")!.appendingPathComponent("a"), URL(string: "https://example.com/a/")!.appendingPathComponent("b")) // → https://example.com/v1?key=1&q=a%26b https://example.com/a https://example.com/a/b
  for text in ["b", "/b", "../c?d", "?x", "//other/y"] { show(URL(string: text, relativeTo: URL(string: "https://example.com/a/z/y?q"))!.absoluteString) } // → https://example.com/a/z/b | https://example.com/b | https://example.com/a/c?d | https://example.com/a/z/y?x | https://other/y
  let file = URL(fileURLWithPath: "/none/a b.json")
  show(file, file.path, file.isFileURL, file.deletingPathExtension().lastPathComponent, file.deletingLastPathComponent().path) // → file:///none/a%20b.json /none/a b.json true a b /none
}

func testComponents() {
  var made = URLComponents()
  made.scheme = "https"
  made.host = "example.com"
  made.path = "/a b"
  made.queryItems = [URLQueryItem(name: "q", value: "é &=+/?"), URLQueryItem(name: "a=", value: nil)]
  show(made.url?.absoluteString ?? "nil", made.query ?? "nil", made.percentEncodedPath) // → https://example.com/a%20b?q=%C3%A9%20%26%3D+/?&a%3D q=é &=+/?&a= /a%20b
  made.queryItems?.append(URLQueryItem(name: "n", value: ""))
  made.port = 81
  made.fragment = "x y"
  show(made.string ?? "nil") // → https://example.com:81/a%20b?q=%C3%A9%20%26%3D+/?&a%3D&n=#x%20y
  made.path = "a"
  show(made.url == nil) // → true
  var read = URLComponents(string: "tides://open?id=3&name=a%20b+c&flag&=")!
  show(read.host ?? "-", read.path.isEmpty, read.queryItems!.map { "\($0.name):\($0.value ?? "nil")" }, read.queryItems![0]) // → open true ["id:3", "name:a b+c", "flag:nil", ":"] id=3
  read.queryItems = []
  show(read.string!, URLComponents(url: URL(string: "a://b/c")!, resolvingAgainstBaseURL: false)!.queryItems == nil) // → tides://open? true
}

func testUUID() {
  show(UUID(uuidString: "e621e1f8-c36c-495a-93fc-0c247a3e6e5f")!, UUID(uuidString: "z621e1f8-c36c-495a-93fc-0c247a3e6e5f") == nil, UUID() == UUID()) // → E621E1F8-C36C-495A-93FC-0C247A3E6E5F true false
  show(Array(UUID().uuidString)[14], UUID().uuidString.count) // → 4 36
}

enum Trouble: Error { case first, second, detailed(Int), third }
enum Numbered: Int, Error { case gone = 404 }
enum Worded: LocalizedError {
  case spoken, silent
  var errorDescription: String? { self == .spoken ? "No tide" : nil }
}
struct Broken: Error {}

func testErrors() {
  for error in [Trouble.first, Trouble.third, Trouble.detailed(1), Numbered.gone, Broken(), Worded.silent] as [Error] { show((error as NSError).code) } // → 1 | 3 | 0 | 404 | 1 | 1
  show(Worded.spoken.localizedDescription, (Worded.spoken as Error).localizedDescription) // → No tide No tide
  let error = NSError(domain: "Tides", code: 3, userInfo: [NSLocalizedDescriptionKey: "Dry"])
  show(error.localizedDescription, error.domain, error.code, NSError(domain: "Tides", code: 3).userInfo.isEmpty) // → Dry Tides 3 true
}

func found(_ text: String, _ wanted: String, _ options: String.CompareOptions = []) -> String {
  guard let range = text.range(of: wanted, options: options) else { return "none" }
  return "\(text[..<range.lowerBound])[\(text[range])]\(text[range.upperBound...])"
}

func order(_ result: ComparisonResult) -> Int { result.rawValue }

func testCase() {
  for text in ["hello-world_x", "o'clock it’s", "1st 2ND a1b", "ÉCOLE e\u{301}cole", "ßa ǆa ᾀ ΟΔΟΣ თბილისი", "st.ives a/b (c)", "日本a 🌊b"] { show(text.capitalized) } // → Hello-World_X | O'clock It’s | 1St 2Nd A1B | École École | Ssa ǅa ᾈ Οδοσ თბილისი | St.Ives A/B (C) | 日本A 🌊B
  let turkish = Locale(identifier: "tr_TR")
  show("istanbul IRMAK".capitalized(with: turkish), "i".uppercased(with: turkish), "I".lowercased(with: turkish), "I".lowercased(with: nil)) // → İstanbul Irmak İ ı i
  show("ijssel".capitalized(with: Locale(identifier: "nl_NL")), "o'clock 1st st.ives a_b a-b".capitalized(with: Locale(identifier: "en_US"))) // → IJssel O'clock 1st St.Ives A_b A-B
  show("Ångström ø ß".folding(options: .diacriticInsensitive, locale: nil), "ÅＢß".folding(options: [.caseInsensitive, .widthInsensitive], locale: nil)) // → Angstrom ø ß åbss
  show("が й".folding(options: .diacriticInsensitive, locale: nil), "é".decomposedStringWithCanonicalMapping.unicodeScalars.count, "ﬁ".precomposedStringWithCompatibilityMapping) // → が и 2 fi
}

func testSearching() {
  show(found("🇳🇴 café", "cafe\u{301}"), found("cafe\u{301}", "cafe"), found("cafe\u{301}", "é", .literal), found("a", "")) // → 🇳🇴 [café] none none none
  show(found("Café CAFE", "cafe", .caseInsensitive), found("Café CAFE", "cafe", [.caseInsensitive, .diacriticInsensitive])) // → Café [CAFE] [Café] CAFE
  show(found("aXaXa", "aXa", .backwards), found("ab", "b", .anchored), found("abab", "ab", [.anchored, .backwards]), found("ＡB", "AB", .widthInsensitive)) // → aX[aXa] none ab[ab] [ＡB]
  show(found("Straße", "SS", .caseInsensitive), found("a.b", "."), found("🌊 12m", #"\d+"#, .regularExpression)) // → Stra[ß]e a[.]b 🌊 [12]m
  show(found("a1 b2", #"\d"#, [.regularExpression, .anchored]), found("a", "(", .regularExpression), found("AB", "b$", [.regularExpression, .caseInsensitive])) // → none none A[B]
  let text = "one two one"
  let rest = text.index(after: text.startIndex)..<text.endIndex
  show(text.distance(from: text.startIndex, to: text.range(of: "one", range: rest)!.lowerBound), text.replacingOccurrences(of: "one", with: "1", range: rest)) // → 8 one two 1
  show(text[text.rangeOfCharacter(from: .whitespaces)!.upperBound...], text[text.rangeOfCharacter(from: .whitespaces, options: .backwards)!.upperBound...], text.rangeOfCharacter(from: .decimalDigits) == nil) // → two one one true
  show(text.replacingCharacters(in: rest, with: "h"), text.commonPrefix(with: "ONE tx", options: .caseInsensitive)) // → oh one t
  show("Café".localizedStandardContains("CAFE"), "Café".localizedCaseInsensitiveContains("CAFE"), "Café".localizedCaseInsensitiveContains("CAFÉ"), "a".localizedStandardContains("")) // → true false true false
}

func testReplacing() {
  show("❤️".replacingOccurrences(of: "\u{fe0f}", with: "").unicodeScalars.count, "👍🏽".replacingOccurrences(of: "👍", with: "").unicodeScalars.count) // → 1 2
  show("aaa".replacingOccurrences(of: "aa", with: "b"), "aaa".replacingOccurrences(of: "aa", with: "b", options: .backwards), "ab".replacingOccurrences(of: "", with: "x")) // → ba ab ab
  show("aab a".replacingOccurrences(of: "a", with: "x", options: .anchored), "e\u{301}e".replacingOccurrences(of: "e", with: "$0"), "a\r\nb".replacingOccurrences(of: "\r", with: "").count) // → xxb a é$0 3
  show("tideHeight".replacingOccurrences(of: "([a-z])([A-Z])", with: #"$1 $2\$$0"#, options: .regularExpression)) // → tide H$eHeight
  show("é٣_ x".replacingOccurrences(of: #"\w+"#, with: "<$0>", options: .regularExpression), "ab".replacingOccurrences(of: "x*", with: "-", options: .regularExpression)) // → <é٣_> <x> -a-b-
  show("1.500".replacingOccurrences(of: #"\.?0+$"#, with: "", options: .regularExpression), "a-b:c".replacingOccurrences(of: #"[\-\:]"#, with: "", options: .regularExpression)) // → 1.5 abc
}

func testSplittingAndTrimming() {
  show("a,,b,".components(separatedBy: ","), "".components(separatedBy: ","), "ab".components(separatedBy: ""), "xéy".components(separatedBy: "e\u{301}")) // → ["a", "", "b", ""] [""] ["ab"] ["x", "y"]
  show("a b\r\nc".components(separatedBy: .whitespacesAndNewlines), "+1 (23)".components(separatedBy: CharacterSet.decimalDigits.inverted).joined()) // → ["a", "b", "", "c"] 123
  show("[" + "\u{a0}\u{200b} a b\n".trimmingCharacters(in: .whitespacesAndNewlines) + "]", "..".trimmingCharacters(in: .punctuationCharacters).isEmpty, "#fA0;".trimmingCharacters(in: CharacterSet.alphanumerics.inverted)) // → [a b] true fA0
  show("7".padding(toLength: 4, withPad: "abc", startingAt: 2), "tide".padding(toLength: 2, withPad: " ", startingAt: 0), "🌊".padding(toLength: 3, withPad: ".", startingAt: 0)) // → 7cab ti 🌊.
  var lines: [String] = []
  "a\r\nb\n\nc\n".enumerateLines { line, _ in lines.append(line) }
  show(lines) // → ["a", "b", "", "c"]
}

func testCharacterSets() {
  var set = CharacterSet(charactersIn: "a"..."c")
  set.insert(charactersIn: "xé")
  set.remove(charactersIn: "b")
  set.formUnion(.decimalDigits)
  show("abcxé1-".unicodeScalars.map { set.contains($0) }, "ab1".trimmingCharacters(in: set.subtracting(.letters)), "a1".trimmingCharacters(in: set.intersection(.letters))) // → [true, false, true, true, true, true, false] ab 1
  let letters = CharacterSet(charactersIn: "ab")
  show("abc".trimmingCharacters(in: letters), CharacterSet.decimalDigits.isSuperset(of: CharacterSet(charactersIn: "12")), CharacterSet(charactersIn: "1a").isSubset(of: .decimalDigits)) // → c true false
  show(CharacterSet(charactersIn: "ab") == CharacterSet(charactersIn: "ba")) // → true
  let signs = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~é"
  for allowed in [CharacterSet.urlQueryAllowed, .urlPathAllowed, .urlHostAllowed, .urlFragmentAllowed, .urlUserAllowed, .alphanumerics] {
    show(signs.addingPercentEncoding(withAllowedCharacters: allowed) ?? "nil") // → %20!%22%23$%25&'()*+,-./:;%3C=%3E?@%5B%5C%5D%5E_%60%7B%7C%7D~%C3%A9 | %20!%22%23$%25&'()*+,-./:%3B%3C=%3E%3F@%5B%5C%5D%5E_%60%7B%7C%7D~%C3%A9 | %20!%22%23$%25&'()*+,-.%2F%3A;%3C=%3E%3F%40%5B%5C%5D%5E_%60%7B%7C%7D~%C3%A9 | %20!%22%23$%25&'()*+,-./:;%3C=%3E?@%5B%5C%5D%5E_%60%7B%7C%7D~%C3%A9 | %20!%22%23$%25&'()*+,-.%2F%3A;%3C=%3E%3F%40%5B%5C%5D%5E_%60%7B%7C%7D~%C3%A9 | %20%21%22%23%24%25%26%27%28%29%2A%2B%2C%2D%2E%2F%3A%3B%3C%3D%3E%3F%40%5B%5C%5D%5E%5F%60%7B%7C%7D%7E%C3%A9
  }
  show("a%20%C3%A9+".removingPercentEncoding ?? "nil", "%zz".removingPercentEncoding ?? "nil", "%C3".removingPercentEncoding ?? "nil") // → a é+ nil nil
}

func testComparing() {
  show(order("a".compare("B")), order("é".compare("f")), order("é".compare("e\u{301}")), order("é".compare("e\u{301}", options: .literal)), order("a".compare("ab"))) // → 1 -1 0 1 -1
  show(order("a".caseInsensitiveCompare("B")), order("É".caseInsensitiveCompare("é")), order("_".caseInsensitiveCompare("A")), order("é".compare("E", options: [.caseInsensitive, .diacriticInsensitive]))) // → -1 0 -1 0
  show(order("1.10".compare("1.9", options: .numeric)), order("a02".compare("a2", options: .numeric)), order("1.2".compare("1.2.0", options: .numeric)), order("a".compare("1", options: .numeric))) // → 1 0 -1 1
  show(order("a".localizedCompare("B")), order("a".localizedCompare("A")), order("a10".localizedStandardCompare("A9")), order("a".localizedCaseInsensitiveCompare("A")), order("a".localizedStandardCompare("A"))) // → -1 -1 1 0 -1
  show(order("ä".compare("z", locale: Locale(identifier: "sv_SE"))), order("ä".compare("z", locale: Locale(identifier: "de_DE"))), order("a".compare("A", options: [.caseInsensitive, .forcedOrdering]))) // → 1 -1 1
}

func testScanner() {
  let scanner = Scanner(string: "  Tide -12.5e1m, +7 0xFF rest ")
  show(scanner.scanString("tide") ?? "nil", scanner.scanInt(representation: .decimal) ?? 0, scanner.scanDouble() ?? 0, scanner.scanInt() ?? -1) // → Tide -12 5.0 -1
  show(scanner.scanUpToString(",") ?? "nil", scanner.scanCharacter() ?? "?", scanner.scanInt() ?? 0) // → m , 7
  var hex: UInt64 = 0
  show(scanner.scanHexInt64(&hex), hex, scanner.scanCharacters(from: .letters) ?? "nil", scanner.isAtEnd, scanner.scanUpToCharacters(from: .letters) ?? "nil") // → true 255 rest true nil
  let strict = Scanner(string: "#1-2 x")
  strict.charactersToBeSkipped = nil
  strict.currentIndex = strict.string.index(after: strict.string.startIndex)
  var number = 0
  show(strict.scanInt(&number), number, strict.scanInt() ?? 0, strict.scanString("x") ?? "nil", strict.scanUpToString("?") ?? "nil") // → true 1 -2 nil  x
  show(Scanner(string: "zz").scanHexInt64(&hex), Scanner(string: "99999999999999999999").scanInt() ?? 0) // → false 9223372036854775807
}

func testNSString() {
  let text = "🌊 tide.png"
  let whole = NSRange(text.startIndex..., in: text)
  show(whole.location, whole.length, NSString(string: text).length, NSString(string: text).substring(with: NSRange(location: 3, length: 4)), NSString(string: text).substring(from: 8), NSString(string: text).substring(to: 2)) // → 0 11 11 tide png 🌊
  show(text[Range(NSMakeRange(3, 2), in: text)!], Range(NSRange(location: NSNotFound, length: 0), in: text) == nil, Range(NSRange(location: 9, length: 9), in: text) == nil, NSMaxRange(whole), whole) // → ti true true 11 {0, 11}
  for path in ["/a/b.tar.gz", "a/b/", "/", ".hidden", "a.b/c"] {
    let ns = NSString(string: path)
    show([ns.lastPathComponent, ns.pathExtension, ns.deletingPathExtension, ns.deletingLastPathComponent, ns.appendingPathComponent("x")]) // → ["b.tar.gz", "gz", "/a/b.tar", "/a", "/a/b.tar.gz/x"] | ["b", "", "a/b", "a", "a/b/x"] | ["/", "", "/", "/", "/x"] | [".hidden", "", ".hidden", "", ".hidden/x"] | ["c", "", "a.b/c", "a.b", "a.b/c/x"]
  }
  for number in [" 12.5e1x", "-7", "+3", "x", "yes", "Infinity", ".5", "00"] {
    let ns = NSString(string: number)
    show(ns.integerValue, ns.doubleValue, ns.boolValue) // → 12 125.0 true | -7 -7.0 true | 3 3.0 true | 0 0.0 false | 0 0.0 true | 0 0.0 false | 0 0.5 false | 0 0.0 false
  }
}

func groups(_ pattern: String, _ text: String, _ options: NSRegularExpression.Options = []) -> String {
  guard let expression = try? NSRegularExpression(pattern: pattern, options: options) else { return "invalid" }
  return expression.matches(in: text, range: NSRange(text.startIndex..., in: text)).map { match in
    (0..<match.numberOfRanges).map { index in
      guard let range = Range(match.range(at: index), in: text) else { return "-" }
      return String(text[range])
    }.joined(separator: ",")
  }.joined(separator: ";")
}

func testRegularExpressions() throws {
  show(groups(#"(\d+)(m)?"#, "🌊12m ٣"), groups("(?i)a", "aA"), groups("a", "aA", .caseInsensitive), groups("(", ""), groups("[a", ""), groups("*", "")) // → 12m,12,m;٣,٣,- a;A a;A invalid invalid invalid
  show(groups("^.", "a\nb"), groups("^.", "a\nb", .anchorsMatchLines), groups(".$", "a\nb\n"), groups("a.b", "a\nb").count, groups("a.b", "a\nb", .dotMatchesLineSeparators).count) // → a a;b b 0 3
  show(groups(#"\b\w"#, "été à"), groups("[[:upper:]]", "aÉ"), groups(#"\p{Lu}\x{e9}\u00e9"#, "Aéé"), groups(#"\Q.*\E"#, "a.*"), groups(".", "a.", .ignoreMetacharacters)) // → é;à É Aéé .* .
  show(groups(#"[^\s\w]"#, "a, b!"), groups(#"\A.|.\z"#, "abc"), groups(#"(a)\1"#, "aab"), groups(#"(?<=a)b"#, "ab b"), groups("a b # c", "ab", .allowCommentsAndWhitespace), groups(#"[\w-.]+"#, "a-b.c")) // → ,;! a;c aa,a b ab a-b.c
  let expression = try NSRegularExpression(pattern: #"(?<hour>\d+):(\d+)"#)
  let text = "at 10:09 or 7:30"
  let whole = NSRange(location: 0, length: text.utf16.count)
  show(expression.stringByReplacingMatches(in: text, range: whole, withTemplate: "$2/$1"), expression.numberOfMatches(in: text, range: whole), expression.numberOfCaptureGroups) // → at 09/10 or 30/7 2 2
  let first = expression.firstMatch(in: text, options: [], range: NSRange(location: 4, length: 6))!
  show(first.range, first.range(withName: "hour"), expression.firstMatch(in: text, options: .anchored, range: whole) == nil, expression.rangeOfFirstMatch(in: "", range: NSRange(location: 0, length: 0)).location == NSNotFound) // → {4, 4} {4, 1} true true
  show(NSRegularExpression.escapedPattern(for: "1+1.5 (a)")) // → 1\+1\.5 \(a\)
}

func testSubstringsKeepTheirIndices() {
  let text = "key: value"
  let tail = text.dropFirst(2)
  show(tail[tail.range(of: ":")!.lowerBound...], text[..<tail.rangeOfCharacter(from: .whitespaces)!.lowerBound]) // → : value key:
  var options: String.CompareOptions = [.caseInsensitive]
  options.insert(.backwards)
  show(text[..<text.range(of: "E", options: options)!.lowerBound], "1,5.2".components(separatedBy: [",", "."])) // → key: valu ["1", "5", "2"]
  show(NSString(string: "🌊 tide").range(of: "tide"), NSString(string: text).range(of: "z").location == NSNotFound) // → {3, 4} true
}

func testCharacterSetsAreComparedByTheirMembers() {
  show(CharacterSet.letters.inverted.inverted == .letters, CharacterSet.letters == .decimalDigits) // → true false
  show(CharacterSet(charactersIn: "a"..."c") == CharacterSet(charactersIn: "cab"), CharacterSet(charactersIn: "a"..<"c") == CharacterSet(charactersIn: "abc")) // → true false
  show(CharacterSet.whitespaces.union(.newlines) == .whitespacesAndNewlines, [CharacterSet.urlQueryAllowed].contains(.urlFragmentAllowed)) // → true true
  show(CharacterSet.alphanumerics.isSuperset(of: .letters), CharacterSet.letters.isDisjoint(with: .decimalDigits), CharacterSet.letters.isSubset(of: .decimalDigits)) // → true true false
}

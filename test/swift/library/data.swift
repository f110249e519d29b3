func testBytes() {
  var data = Data("é1".utf8)
  show(data.count, Array(data), data, Data().isEmpty, Data(count: 2).count, Array(Data(repeating: 7, count: 2))) // → 3 [195, 169, 49] 3 bytes true 2 [7, 7]
  data.append(255)
  data.append(contentsOf: [1, 2])
  data.append(Data([3]))
  data += Data([4])
  data[0] = 9
  show(data.map { String(format: "%02x", $0) }.joined(), data == Data(data), Array(data.subdata(in: 1..<3))) // → 09a931ff01020304 true [169, 49]
  show(data.reduce(0) { $0 + Int($1) }, [UInt8](data + data).count, data.contains(255), data.starts(with: [9])) // → 492 16 true true
  data.removeFirst(2)
  data.removeLast()
  show(Array(data), data.startIndex) // → [49, 255, 1, 2, 3] 2
}

func testSlicesKeepTheirIndices() {
  let data = Data([10, 20, 30, 40])
  show(data.split(separator: 20).map(\.startIndex), data.dropFirst().lastIndex { $0 == 30 } ?? -1, Data([1, 200]).map { $0 &+ 100 }) // → [0, 2] 2 [101, 44]
  let tail = data[2...]
  show(tail.startIndex, tail.endIndex, tail[2], Data(tail)[0], tail == Data([30, 40]), tail.indices) // → 2 4 30 30 true 2..<4
  show(data.dropFirst()[1], data.suffix(1).startIndex, data.prefix(9).count, data.dropLast(3).count, data.dropFirst().firstIndex(of: 30) ?? -1) // → 20 3 4 1 2
}

func testBase64() {
  show(Data("tide".utf8).base64EncodedString(), Data([251, 255]).base64EncodedString(), Data([1]).base64EncodedData().count) // → dGlkZQ== +/8= 4
  for text in ["dGlkZQ==", "dGlkZQ", "dGlk ZQ==", "", "-_8="] { show(Data(base64Encoded: text)?.count ?? -1) } // → 4 | -1 | -1 | 0 | -1
  show(Data(base64Encoded: "dGlk\nZQ==", options: .ignoreUnknownCharacters)?.count ?? -1) // → 4
}

func testEncodings() {
  for encoding in [String.Encoding.utf8, .ascii, .isoLatin1, .utf16, .utf16BigEndian, .utf16LittleEndian] {
    show(Array("aé".data(using: encoding) ?? Data())) // → [97, 195, 169] | [] | [97, 233] | [255, 254, 97, 0, 233, 0] | [0, 97, 0, 233] | [97, 0, 233, 0]
    show(Array((String(data: Data([0x61, 0xe9]), encoding: encoding) ?? "").utf16)) // → [] | [] | [97, 233] | [25065] | [25065] | [59745]
  }
  show(String(data: "a🌊".data(using: .utf16)!, encoding: .utf16) ?? "nil", String(bytes: [104, 105], encoding: .utf8) ?? "nil") // → a🌊 hi
  show(String(decoding: [104, 255], as: UTF8.self), "é".lengthOfBytes(using: .utf8)) // → h� 2
}

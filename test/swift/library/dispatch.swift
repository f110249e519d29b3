func testWaiting() {
  let queue = DispatchQueue(label: "tides")
  let semaphore = DispatchSemaphore(value: 0)
  var height = 0
  queue.async {
    height = 4
    semaphore.signal()
  }
  semaphore.wait()
  show(height, queue.sync { height + 1 }) // → 4 5
}

func testGroupsNotifyInOrder() {
  let queue = DispatchQueue(label: "tides")
  let group = DispatchGroup()
  var order: [Int] = []
  group.enter()
  group.notify(queue: queue) { order.append(1) }
  group.notify(queue: queue) { order.append(2) }
  group.leave()
  show(queue.sync { order }) // → [1, 2]
}

/**
 * Offers packets to a queue whose backlog is held at `backlog`, so that with `weight: 1` the average is exactly that.
 * Returns whether each was accepted.
 */
export function holdAt(queue, backlog, count, packetAt = () => ({ size: 1000 }), filler = packetAt) {
  return Array.from({ length: count }, (_, index) => {
    while (queue.length < backlog) queue.enqueue(filler(index), 0);
    while (queue.length > backlog) queue.dequeue(0);
    return queue.enqueue(packetAt(index), 0);
  });
}

/** Poisson arrivals at `load` times the rate of a link that sends 1,000 packets a second. */
export function overload(queue, load, count, random, packetAt = () => ({ size: 1000 })) {
  const sent = [];
  for (let index = 0, now = 0, freeAt = 0; index < count; index++) {
    now -= Math.log(1 - random()) / (1000 * load);
    for (; freeAt <= now && queue.length > 0; freeAt += 0.001) sent.push(queue.dequeue(freeAt));
    freeAt = Math.max(freeAt, now);
    queue.enqueue(packetAt(index), now);
  }
  return sent;
}

export const lossRate = (accepted) => accepted.filter((each) => !each).length / accepted.length;

package io.skyline.bench.latency;

import io.skyline.bench.peer.Buzdalov;

/**
 * One instance of a peer algorithm for every request, so that its memory stays warm as ours does.
 */
final class PeerService implements AutoCloseable {
  private final double[][] current;
  private final Buzdalov peer;

  PeerService(Buzdalov.Method method, Requests requests) {
    current = requests.next().clone();
    peer = new Buzdalov(method, current, 1);
  }

  long skylineSize(double[][] rows) {
    System.arraycopy(rows, 0, current, 0, rows.length);
    return peer.firstFront();
  }

  @Override
  public void close() {
    peer.close();
  }
}

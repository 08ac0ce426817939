package io.skyline.internal.runtime;

import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicInteger;

/** Lets one call at a time into an object that is not thread-safe, and none after it is closed. */
public final class Gate {
  private static final int IDLE = 0;
  private static final int BUSY = 1;
  private static final int CLOSED = 2;

  private final AtomicInteger state = new AtomicInteger(IDLE);
  private final Object owner;
  private final String whenBusy;
  private final String whenClosed;

  /** The texts are the messages with which {@link #enter} refuses. */
  public Gate(Object owner, String whenBusy, String whenClosed) {
    this.owner = owner;
    this.whenBusy = whenBusy;
    this.whenClosed = whenClosed;
  }

  public void enter() {
    int found = state.compareAndExchange(IDLE, BUSY);
    if (found != IDLE) {
      throw new IllegalStateException(found == CLOSED ? whenClosed : whenBusy);
    }
  }

  /** Until now the owner cannot be collected, and so neither can its {@link Workspace}. */
  public void leave() {
    try {
      state.setRelease(IDLE);
    } finally {
      Reference.reachabilityFence(owner);
    }
  }

  /** Returns false if it was closed before, and throws with this message during a call. */
  public boolean close(String refusal) {
    int found = state.compareAndExchange(IDLE, CLOSED);
    if (found == BUSY) {
      throw new IllegalStateException(refusal);
    }
    return found == IDLE;
  }
}

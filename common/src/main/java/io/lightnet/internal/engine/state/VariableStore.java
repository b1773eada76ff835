package io.lightnet.internal.engine.state;

import io.lightnet.congest.State;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortLongs;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.graph.Bits;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;

/** A partition's variables: for each slot, one array over its places or its arcs. */
public final class VariableStore {
  /** A stream remembers every object until it is reset, so objects are saved in pieces. */
  private static final int OBJECTS_PER_PIECE = 4096;

  private final int places;
  private final int arcs;
  int[][] ints = new int[0][];
  public long[][] longs = new long[0][];
  double[][] doubles = new double[0][];
  Object[][] objects = new Object[0][];

  public VariableStore(int places, int arcs) {
    this.places = places;
    this.arcs = arcs;
  }

  public void allocate(State variable) {
    int slot = variable.slot();
    if (slot >= ints.length) {
      ints = Arrays.copyOf(ints, 2 * slot + 16);
      longs = Arrays.copyOf(longs, ints.length);
      doubles = Arrays.copyOf(doubles, ints.length);
      objects = Arrays.copyOf(objects, ints.length);
    }
    if (variable instanceof Flag) {
      longs[slot] = Bits.none(places);
    } else if (variable instanceof PortSet) {
      longs[slot] = Bits.none(arcs);
    } else if (variable instanceof IntVar perVertex) {
      ints[slot] = filled(places, perVertex.initial());
    } else if (variable instanceof PortInts perPort) {
      ints[slot] = filled(arcs, perPort.initial());
    } else if (variable instanceof LongVar perVertex) {
      longs[slot] = filled(places, perVertex.initial());
    } else if (variable instanceof PortLongs perPort) {
      longs[slot] = filled(arcs, perPort.initial());
    } else if (variable instanceof DoubleVar perVertex) {
      doubles[slot] = new double[places];
      Arrays.fill(doubles[slot], perVertex.initial());
    } else {
      objects[slot] = new Object[places];
    }
  }

  @SuppressWarnings("NullAway") // A later use of the slot is a bug, and is meant to throw.
  public void release(State variable) {
    int slot = variable.slot();
    ints[slot] = null;
    longs[slot] = null;
    doubles[slot] = null;
    objects[slot] = null;
  }

  public void save(ObjectOutputStream out) throws IOException {
    out.writeObject(ints);
    out.writeObject(longs);
    out.writeObject(doubles);
    for (Object[] column : objects) {
      out.writeBoolean(column != null);
      for (int from = 0; column != null && from < places; from += OBJECTS_PER_PIECE) {
        out.writeObject(
            Arrays.copyOfRange(column, from, Math.min(places, from + OBJECTS_PER_PIECE)));
        out.reset();
      }
    }
  }

  public void restore(ObjectInputStream in) throws IOException, ClassNotFoundException {
    ints = (int[][]) in.readObject();
    longs = (long[][]) in.readObject();
    doubles = (double[][]) in.readObject();
    objects = new Object[ints.length][];
    for (int slot = 0; slot < objects.length; slot++) {
      if (in.readBoolean()) {
        objects[slot] = new Object[places];
        for (int from = 0; from < places; from += OBJECTS_PER_PIECE) {
          Object[] piece = (Object[]) in.readObject();
          System.arraycopy(piece, 0, objects[slot], from, piece.length);
        }
      }
    }
  }

  private static int[] filled(int length, int value) {
    int[] array = new int[length];
    Arrays.fill(array, value);
    return array;
  }

  private static long[] filled(int length, long value) {
    long[] array = new long[length];
    Arrays.fill(array, value);
    return array;
  }
}

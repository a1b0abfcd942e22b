package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.verify.CertificateFormat;

class RegionEncoderTest {
  private static final int SIDE = 12;

  @Property(tries = 200, seed = "1")
  void theTreeHoldsExactlyThePlacesOfTheBoxes(@ForAll long seed) {
    Random random = new Random(seed);
    List<Box> boxes = new ArrayList<>();
    boolean mayOverlap = random.nextInt(4) == 0;
    for (int tries = random.nextInt(80); tries > 0; tries--) {
      int x = random.nextInt(SIDE + 2) - 2;
      int y = random.nextInt(SIDE + 2) - 2;
      Box box = new Box(x, x + random.nextInt(6), y, y + random.nextInt(6));
      if (mayOverlap || boxes.stream().noneMatch(box::intersects)) {
        boxes.add(box);
      }
    }
    RecordBuffer out = new RecordBuffer();

    RegionEncoder.write(boxes, new Box(0, SIDE, 0, SIDE), out);

    for (int place = 0; place < SIDE * SIDE; place++) {
      int x = place % SIDE;
      int y = place / SIDE;
      ByteBuffer tree = ByteBuffer.wrap(out.array(), 0, out.size());
      assertThat(holds(tree, x, y)).isEqualTo(boxes.stream().anyMatch(box -> box.contains(x, y)));
      assertThat(tree.remaining()).isZero();
    }
  }

  private static boolean holds(ByteBuffer tree, double x, double y) {
    int tag = tree.get();
    if (tag < CertificateFormat.CUT_X) {
      return tag == CertificateFormat.INSIDE;
    }
    boolean isBelow = (tag == CertificateFormat.CUT_X ? x : y) < tree.getDouble();
    boolean below = holds(tree, x, y);
    boolean above = holds(tree, x, y);
    return isBelow ? below : above;
  }
}

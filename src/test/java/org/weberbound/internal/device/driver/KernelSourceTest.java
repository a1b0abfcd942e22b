package org.weberbound.internal.device.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.kernel.cells.CellJob;

class KernelSourceTest {
  @Test
  void theCellKernelsLayoutIsThatOfItsJob() throws ReflectiveOperationException {
    Matcher define =
        Pattern.compile("#define (\\w+) (\\d+)").matcher(KernelSource.read("cells/layout.h"));
    assertThat(define.find()).isTrue();
    do {
      assertThat(Integer.parseInt(define.group(2)))
          .as(define.group(1))
          .isEqualTo(CellJob.class.getField(define.group(1)).getInt(null));
    } while (define.find());
  }

  @Test
  void aKernelsTextStandsAloneAndHasNoDoubles() {
    for (Kernel kernel : Kernel.values()) {
      String code = KernelSource.text(kernel, 32).replaceAll("//.*", "");
      assertThat(code)
          .startsWith("#define GROUP_SIZE 32\n")
          .contains("KERNEL void " + KernelSource.name(kernel) + "(LAUNCH_PARAMETERS)")
          .doesNotContain("#include", "double")
          .doesNotContainPattern("\\b\\d+\\.\\d*+(e[-+]?\\d++)?+(?!f)");
    }
  }
}

package org.weberbound.internal.device.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberbound.internal.device.Samples;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.kernel.interior.InteriorLayout;
import org.weberbound.internal.kernel.master.MasterLayout;

class KernelSourceTest {
  /** The RLT kernel's layout is computed, not listed. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "RLT")
  void aKernelsLayoutIsThatOfItsJob(Kernel kernel) throws ReflectiveOperationException {
    Class<?> job =
        switch (kernel) {
          case MASTER -> MasterLayout.class;
          case INTERIOR -> InteriorLayout.class;
          default -> Samples.of(kernel).typical().getClass();
        };
    Matcher define =
        Pattern.compile("#define (\\w+) (\\d+)")
            .matcher(KernelSource.read(KernelSource.name(kernel) + "/layout.h"));
    assertThat(define.find()).isTrue();
    do {
      assertThat(Integer.parseInt(define.group(2)))
          .as(define.group(1))
          .isEqualTo(job.getField(define.group(1)).getInt(null));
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

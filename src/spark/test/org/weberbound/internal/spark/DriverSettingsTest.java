package org.weberbound.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverSettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"local|1", "local[3]|3", "local[5, 2]|5", "yarn|8", "local-cluster[2,1,1024]|8"})
  void threadsFollowTheCoresAndNotThePartitions(String master, int cores) {
    SparkConf conf =
        DriverSettings.forMaster(master)
            .set("spark.default.parallelism", "200")
            .set("spark.executor.cores", "8");

    assertThat(DriverSettings.executorCores(conf)).isEqualTo(cores);
  }

  @Test
  void aStarMeansEveryCore() {
    assertThat(DriverSettings.executorCores(DriverSettings.forMaster("local[*]")))
        .isEqualTo(Runtime.getRuntime().availableProcessors());
  }
}

package org.weberbound.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.internal.geometry.Metric;

/** The world's towns, from the list that tools/gazetteer makes. It is read on first use. */
final class Gazetteer {
  /** A town that is farther off says little about where a site is. */
  private static final double FARTHEST_KM = 300;

  private static final double STEPS_PER_DEGREE = 100;
  private static final Metric SPHERE = new Metric(Distance.GREAT_CIRCLE);
  private static final Gazetteer WORLD = new Gazetteer(readLines());

  private final String[] names;
  private final String[] regions;
  private final double[] lats;
  private final double[] lons;
  private int count;

  /** A line is "@region", or a town's steps north and east of the one before, and its name. */
  private Gazetteer(List<String> lines) {
    names = new String[lines.size()];
    regions = new String[lines.size()];
    lats = new double[lines.size()];
    lons = new double[lines.size()];
    String region = "";
    int north = 0;
    int east = 0;
    for (String line : lines) {
      if (line.startsWith("@")) {
        region = line.substring(1);
      } else if (!line.startsWith("#")) {
        int first = line.indexOf(' ');
        int second = line.indexOf(' ', first + 1);
        north += Integer.parseInt(line, 0, first, 10);
        east += Integer.parseInt(line, first + 1, second, 10);
        names[count] = line.substring(second + 1);
        regions[count] = region;
        lats[count] = north / STEPS_PER_DEGREE;
        lons[count++] = east / STEPS_PER_DEGREE;
      }
    }
  }

  /** Returns the town nearest to a place on the globe, unless that is out in the wild. */
  static Optional<NearestTown> nearest(Location site) {
    return WORLD.search(site);
  }

  private Optional<NearestTown> search(Location site) {
    int nearest = -1;
    double least = FARTHEST_KM;
    double band = SPHERE.reach(least);
    for (int t = 0; t < count; t++) {
      if (Math.abs(lats[t] - site.lat()) <= band) {
        double km = SPHERE.distance(site.lon(), site.lat(), lons[t], lats[t]);
        if (km < least) {
          nearest = t;
          least = km;
          band = SPHERE.reach(km);
        }
      }
    }
    return nearest < 0
        ? Optional.empty()
        : Optional.of(
            new NearestTown(names[nearest], regions[nearest], least, bearing(nearest, site)));
  }

  private double bearing(int town, Location site) {
    double from = Math.toRadians(lats[town]);
    double to = Math.toRadians(site.lat());
    double east = Math.toRadians(site.lon() - lons[town]);
    return Math.toDegrees(
        Math.atan2(
            Math.sin(east) * Math.cos(to),
            Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(east)));
  }

  private static List<String> readLines() {
    try (InputStream in = Gazetteer.class.getResourceAsStream("towns.txt")) {
      if (in == null) {
        throw new IllegalStateException("the installation lacks towns.txt");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

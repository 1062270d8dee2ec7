package dev.fastinvoker.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.bench.suites.cold.ColdStart;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Jdk JDK = new Jdk(Path.of("java"), "17");

  private static Race race(
      Suite suite, String name, String unit, List<Double> ours, List<Double> reflection) {
    Race race = new Race(suite, JDK, name);
    ours.forEach(figure -> race.add(Race.OURS, figure, unit));
    reflection.forEach(figure -> race.add("reflection", figure, unit));
    return race;
  }

  @Test
  void ratio_pairsByRound_soDriftCancels() {
    assertEquals(
        "2.00 (2.00–2.00)", Ratio.of(List.of(2.0, 20.0, 6.0), List.of(1.0, 10.0, 3.0)).toString());
  }

  /** The logarithms are 0, 1 and 2, and Student's t for two degrees of freedom is 4.303. */
  @Test
  void ratio_hasStudentsInterval_andInsideItIsATie() {
    Ratio ratio = Ratio.of(List.of(1.0, Math.E, Math.E * Math.E), List.of(1.0, 1.0, 1.0));
    assertEquals(1, Math.log(ratio.value()), 1e-9);
    assertEquals(1 + 4.303 / Math.sqrt(3), Math.log(ratio.high()), 1e-3);
    assertTrue(ratio.toString().endsWith(" tie"));
  }

  @Test
  void ratio_ofOneRound_claimsNoInterval() {
    assertEquals("3.00 (one round)", Ratio.of(List.of(3.0), List.of(1.0)).toString());
  }

  @Test
  void breakEven_dividesTheExtraCostOfMakingByTheSavingPerCall() {
    Race cold = race(Suite.COLD, ColdStart.NEXT + 1000, "us", List.of(110.0), List.of(10.0));
    Race faster = race(Suite.TARGETS, "16", "ns", List.of(1.0), List.of(5.0));
    Race slower = race(Suite.TARGETS, "1-polluted", "ns", List.of(5.0), List.of(1.0));
    String report = Report.markdown(List.of(cold, faster, slower), 1);
    assertTrue(
        report.contains("| 16 | 17 | 25,000 |") && report.contains("| 1-polluted | 17 | never |"),
        report);
  }
}

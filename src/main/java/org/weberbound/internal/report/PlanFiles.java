package org.weberbound.internal.report;

import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.compare.ChangeFiles;
import org.weberbound.internal.compare.NetworkChange;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.PlanCsv;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.PlanGeoJson;
import org.weberbound.internal.output.ResultJson;

/**
 * The files that show one plan.
 *
 * @param change what it changes in today's network, if it is compared with one
 */
public record PlanFiles(PlanFigures plan, @Nullable NetworkChange change) {
  static final String RESULT = "result.json";
  static final String FACILITIES = "facilities.csv";
  static final String SHIPMENTS = "shipments.csv";
  static final String SUPPLIER_FLOWS = "supplier_flows.csv";
  static final String COMPARISON = "comparison.csv";
  static final String GEOJSON = "plan.geojson";
  static final String REPORT = "report.html";

  /** Writes the result, with its comparison if it has one. */
  public void writeJson(Writer out) {
    JsonOutput.writeObject(
        out,
        json -> {
          ResultJson.writeFields(json, plan.problem(), plan.result());
          if (change != null) {
            ChangeFiles.writeField(json, change);
          }
        });
  }

  public String page() {
    return HtmlReport.of(plan, change, null);
  }

  /** Returns the content of each file that this plan has in a folder. */
  Map<Path, AtomicFile.Text> in(Path folder) {
    Map<Path, AtomicFile.Text> files = new LinkedHashMap<>();
    files.put(folder.resolve(RESULT), this::writeJson);
    files.put(folder.resolve(FACILITIES), out -> PlanCsv.writeFacilities(plan, out));
    files.put(folder.resolve(SHIPMENTS), out -> PlanCsv.writeShipments(plan, out));
    if (!plan.problem().suppliers().isEmpty()) {
      files.put(folder.resolve(SUPPLIER_FLOWS), out -> PlanCsv.writeSupplierFlows(plan, out));
    }
    if (change != null) {
      files.put(folder.resolve(COMPARISON), out -> ChangeFiles.writeCsv(change, out));
    }
    if (plan.problem().isGeographic()) {
      files.put(folder.resolve(GEOJSON), out -> PlanGeoJson.write(plan, out));
    }
    files.put(folder.resolve(REPORT), out -> out.write(page()));
    return files;
  }
}

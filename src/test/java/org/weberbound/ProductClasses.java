package org.weberbound;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;

/** The product's classes without the tests', read once. */
final class ProductClasses {
  static final JavaClasses ALL =
      new ClassFileImporter()
          .importUrl(Solver.class.getProtectionDomain().getCodeSource().getLocation());

  private ProductClasses() {}
}

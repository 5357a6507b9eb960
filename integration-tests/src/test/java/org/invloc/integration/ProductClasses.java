package org.invloc.integration;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;

/** The compiled product, read once for the tests of its structure. */
final class ProductClasses {
    static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-") && !location.contains("module-info"))
            .importPackages("org.invloc");

    private ProductClasses() {}
}

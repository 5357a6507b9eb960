/** Reads shapefiles and GeoPackages. */
@SuppressWarnings("requires-automatic") // JTS has a module's name, but no descriptor.
module org.invloc.internal.gis {
    requires java.sql;
    requires org.invloc.api;
    requires org.invloc.formats;
    requires org.locationtech.jts;
    requires org.xerial.sqlitejdbc;

    provides org.invloc.formats.spi.FileFormat with
            org.invloc.internal.gis.shapefile.ShapefileFormat,
            org.invloc.internal.gis.geopackage.GeoPackageFormat;
}

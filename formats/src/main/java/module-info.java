/** Reads clients from tables, spreadsheets, TSPLIB and GeoJSON, and writes results. */
@SuppressWarnings("requires-automatic") // Some libraries have no descriptor of a module.
module org.invloc.formats {
    requires transitive org.invloc.document;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.aalto;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.io;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires org.jgrapht.core;
    requires org.locationtech.jts;

    exports org.invloc.formats;
    exports org.invloc.formats.source;
    exports org.invloc.formats.spi;

    uses org.invloc.formats.spi.FileFormat;

    provides org.invloc.formats.spi.FileFormat with
            org.invloc.internal.formats.xlsx.XlsxFormat,
            org.invloc.internal.formats.json.JsonFormat,
            org.invloc.internal.formats.tsplib.TsplibFormat,
            org.invloc.internal.formats.orlib.PmedFormat,
            org.invloc.internal.formats.text.TextFormat;
}

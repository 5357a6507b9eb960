package org.invloc.internal.formats.xlsx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;

/** A first pass over a sheet, for what fastexcel does not tell, and for what would exhaust its memory or time. */
final class SheetSurvey implements XmlPart.Visitor {
    private final long sharedStrings;
    private final FileMessages messages;
    private final List<CellRangeAddress> mergedRanges = new ArrayList<>();
    private final BitSet textResults = new BitSet();
    private String type = "";
    private int cells;
    private int nextColumn;
    private long arrayFormulas;
    private long searchedFormulas;

    SheetSurvey(long sharedStrings, FileMessages messages) {
        this.sharedStrings = sharedStrings;
        this.messages = messages;
    }

    List<CellRangeAddress> mergedRanges() {
        return mergedRanges;
    }

    /** Tells whether a cell, counted through the sheet from zero, holds a formula's text, which may well be empty. */
    boolean isTextResult(int cell) {
        return textResults.get(cell);
    }

    @Override
    public void visit(XmlPart element) throws XMLStreamException {
        if (element.is("c")) {
            visitCell(element);
        } else if (element.is("v")) {
            checkValue(element.text());
        } else if (element.is("row")) {
            nextColumn = 0;
        } else if (element.is("f") && element.attribute("t").equals("array")) {
            arrayFormulas++;
        } else if (element.is("mergeCell")) {
            CellRangeAddress range = CellRangeAddress.valueOf(element.attribute("ref"));
            if (range.getLastColumn() >= FileLimits.COLUMNS || mergedRanges.size() == FileLimits.MERGED_RANGES) {
                throw messages.error("a merged cell lies outside the sheet, or there are more than the limit of "
                        + FileLimits.MERGED_RANGES + ". Unmerge them, or save the sheet as CSV.");
            }
            mergedRanges.add(range);
        }
    }

    private void visitCell(XmlPart cell) {
        String reference = cell.attribute("r");
        int column = reference.isEmpty() ? nextColumn : new CellAddress(reference).getColumn();
        if (column < nextColumn || column >= FileLimits.COLUMNS) {
            throw Workbook.unreadable(
                    "the cell " + FileMessages.quote(reference) + " is out of order, or beyond the limit of "
                            + FileLimits.COLUMNS + " columns",
                    messages);
        }
        nextColumn = column + 1;
        type = cell.attribute("t");
        if (type.equals("str")) {
            textResults.set(cells);
        }
        cells++;
        // Fastexcel looks for each cell in all the array formulas before it.
        searchedFormulas += arrayFormulas;
        if (searchedFormulas > FileLimits.ARRAY_FORMULAS_TIMES_CELLS) {
            throw messages.error("a sheet has more array formulas than the limit for its size."
                    + " Paste their values over them, or save the sheet as CSV.");
        }
    }

    private void checkValue(String value) {
        if (type.equals("s") && !value.isEmpty()) {
            long index = WholeNumbers.parse(value);
            if (index < 0 || index >= sharedStrings) {
                throw Workbook.unreadable("a cell refers to a text that does not exist", messages);
            }
        } else if (!type.equals("str") && value.length() > FileLimits.NUMBER_LENGTH) {
            throw Workbook.unreadable(
                    "a number is longer than the limit of " + FileLimits.NUMBER_LENGTH + " characters", messages);
        }
    }
}

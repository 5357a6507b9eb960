package org.invloc.internal.formats.sites;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.invloc.api.Groups;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Values;
import org.invloc.document.InputColumns;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;

/** Gives each site its cell of a column, from whichever of its files has one. Files that both do must agree. */
public final class JoinedColumns {
    private final List<ListedSite> sites;
    private final ReadOptions options;

    JoinedColumns(List<ListedSite> sites, ReadOptions options) {
        this.sites = sites;
        this.options = options;
    }

    /** Returns the numbers of a role, unless no file has them and the user named no column. */
    public Optional<Values> numbers(ColumnRole role) {
        return cells(role).map(cells -> Values.generate(cells.size(), site -> (Double) cells.get(site)));
    }

    /** Returns the groups, if their column was named. */
    public Optional<Groups> groups() {
        return cells(ColumnRole.GROUP)
                .map(cells -> Groups.of(
                        String.valueOf(options.columnOf(ColumnRole.GROUP)),
                        cells.stream().map(String.class::cast).toList()));
    }

    /** Returns the columns that play no role, joined by their headings. The first file that fills a cell gives it. */
    public InputColumns others() {
        return sites.stream()
                .flatMap(site -> site.rows().stream())
                .map(ListedSite.SiteRow::file)
                .distinct()
                .map(file -> file.table().otherColumns().select(site -> rowIn(file, sites.get(site))))
                .reduce(InputColumns.NONE, InputColumns::joinedWith);
    }

    private static int rowIn(SiteFile file, ListedSite site) {
        return site.rows().stream()
                .filter(row -> row.file().equals(file))
                .mapToInt(ListedSite.SiteRow::number)
                .findFirst()
                .orElse(-1);
    }

    private Optional<List<Object>> cells(ColumnRole role) {
        Optional<ListedSite> holder =
                sites.stream().filter(site -> cell(site, role).isPresent()).findFirst();
        String name = options.columnOf(role);
        if (holder.isEmpty() && name != null) {
            throw noColumn(role, name);
        }
        return holder.map(other -> sites.stream()
                .map(site -> cell(site, role).orElseGet(() -> absent(site, role, other)))
                .toList());
    }

    private static Optional<Object> cell(ListedSite site, ColumnRole role) {
        Object found = null;
        for (ListedSite.SiteRow row : site.rows()) {
            Object own = row.file().cell(role, row.number());
            if (found != null && own != null && !found.equals(own)) {
                throw row.file()
                        .error("the " + role.label() + " of the site " + quote(site.id()) + " is " + spelled(own)
                                + ", but was given as " + spelled(found) + " before. Give it once.");
            }
            found = own == null ? found : own;
        }
        return Optional.ofNullable(found);
    }

    private static String spelled(Object cell) {
        return cell instanceof Double number ? Numbers.brief(number, 15) : quote(cell.toString());
    }

    private Object absent(ListedSite site, ColumnRole role, ListedSite holder) {
        if (role.isBound()) {
            return Double.POSITIVE_INFINITY;
        }
        String lack = "site " + quote(site.id()) + " has no " + role.label() + ", but " + quote(holder.id()) + " has. ";
        String otherwise = role.isOfSites() ? ", or give `" + role.setting() + "` one number for all, or none." : ".";
        if (site.rows().isEmpty()) {
            throw new InvalidInputException(
                    "The " + lack + "List all candidates with theirs in `sites FILE`" + otherwise);
        }
        String name = Objects.requireNonNullElse(options.columnOf(role), role.id());
        throw site.file().error("the " + lack + "Add the column " + quote(name) + otherwise);
    }

    private InvalidInputException noColumn(ColumnRole role, String name) {
        String lack = "no column " + quote(name) + " for `" + role.setting() + "`. ";
        return sites.stream()
                .filter(site -> !site.rows().isEmpty())
                .findFirst()
                .map(site -> site.file()
                        .error(("there is " + lack + site.file().table().choices()).strip()))
                .orElseGet(() -> new InvalidInputException("The sites have no file, and so " + lack
                        + "Give `sites FILE`, which may be that of the clients."));
    }
}

@import org.invloc.internal.document.content.Table
@import org.invloc.internal.report.html.DrawingJson
@param Table table
@param int listings
<section class="panel table-panel">
  <div class="panel-head">
    <h2>${table.title()}</h2>
    @if(table.listing().isPresent())
      <input type="search" class="on-screen" placeholder="Find by name" aria-label="Find by name in ${table.title()}">
      <script type="application/json" class="listing">$unsafe{DrawingJson.of(table.listing().get().asOneOf(listings))}</script>
    @endif
  </div>
  <div class="scroller" tabindex="0" role="group" aria-label="${table.title()}">
    <table>
      <thead>
        <tr>
          @for(Table.Column column : table.columns())
            <th scope="col" class="${column.numeric() ? "number" : "text"}"><button type="button">${column.heading()}</button></th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(int row = 0; row < table.size(); row++)
          <tr>
            @for(Table.Column column : table.columns())
              !{Table.Cell cell = column.cells().get(row);}
              <td class="${column.numeric() ? "number" : "text"}" data-key="${column.numeric() && cell.exists() ? Double.toString(cell.key()) : null}">${cell.text()}</td>
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  <p class="note">
    <span class="caption" role="status">${table.caption()}</span>
    <span class="on-screen">Click a heading to sort${table.leftOut() > 0 && table.listing().isEmpty() ? " the rows shown" : ""}.</span>
    <button type="button" class="more on-screen" hidden="${table.leftOut() == 0 || table.listing().isEmpty()}">Show more</button>
  </p>
</section>

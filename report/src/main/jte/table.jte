@import org.invloc.internal.document.content.Table
@param Table table
<section class="panel table-panel">
  <div class="panel-head"><h2>${table.title()}</h2></div>
  <div class="scroller" tabindex="0" role="group" aria-label="${table.title()}">
    <table>
      <thead>
        <tr>
          @for(Table.Column column : table.columns())
            <th scope="col" class="${column.numeric() ? "number" : "text"}${column.minor() ? " minor" : ""}"><button type="button">${column.heading()}</button></th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(int row = 0; row < table.size(); row++)
          <tr>
            @for(Table.Column column : table.columns())
              !{Table.Cell cell = column.cells().get(row);}
              <td class="${column.numeric() ? "number" : "text"}" data-key="${cell.key()}">${cell.text()}</td>
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  <p class="note">${table.caption()} <span class="on-screen">Click a heading to sort.</span></p>
</section>

@import java.util.List
@import org.invloc.internal.report.Table
@param Table table
<section class="panel" id="table-panel">
  <div class="panel-head"><h2 id="table-title">${table.title()}</h2></div>
  <div class="scroller" tabindex="0" role="group" aria-labelledby="table-title">
    <table>
      <thead>
        <tr>
          @for(Table.Column column : table.columns())
            <th scope="col" class="${column.numeric() ? "number" : "text"}"><button type="button">${column.heading()}</button></th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(List<Table.Cell> row : table.rows())
          <tr>
            @for(int i = 0; i < row.size(); i++)
              @if(table.columns().get(i).numeric())
                <td class="number" data-key="${row.get(i).key()}">${row.get(i).text()}</td>
              @else
                <td class="text">${row.get(i).text()}</td>
              @endif
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  <p class="note">${table.caption()} Click a heading to sort.</p>
</section>

@import java.util.List
@import org.invloc.internal.report.content.PageTable
@param PageTable table
<section class="panel table-panel">
  <div class="panel-head"><h2>${table.title()}</h2></div>
  <div class="scroller" tabindex="0" role="group" aria-label="${table.title()}">
    <table>
      <thead>
        <tr>
          @for(PageTable.Column column : table.columns())
            <th scope="col" class="${column.styleClass()}"><button type="button">${column.heading()}</button></th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(List<PageTable.Cell> row : table.rows())
          <tr>
            @for(int i = 0; i < row.size(); i++)
              <td class="${table.columns().get(i).styleClass()}" data-key="${row.get(i).key()}">${row.get(i).text()}</td>
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  <p class="note">${table.caption()} Click a heading to sort.</p>
</section>

@param boolean hasMap
@param String json
<article class="invloc">
@if(hasMap)
  @template.map()
@endif
<script type="application/json" class="drawing">$unsafe{json}</script>
</article>

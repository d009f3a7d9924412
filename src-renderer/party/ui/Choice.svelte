<script lang="ts">
  interface Props {
    label: string;
    hint: string;
    checked: boolean;
    onchange: (checked: boolean) => void;
  }
  let { label, hint, checked, onchange }: Props = $props();
</script>

<label>
  <span class="labelled">{label} <span class="muted">{hint}</span></span>
  <input type="checkbox" {checked} onchange={({ currentTarget }) => onchange(currentTarget.checked)} />
</label>

<style>
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
  }
  .labelled {
    gap: 0;
  }
  input {
    flex: none;
    width: 26px;
    height: 26px;
    accent-color: var(--accent);
  }
</style>

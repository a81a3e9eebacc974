<script setup lang="ts">
const { ready, analytics, advertising, set } = useConsent()
</script>

<template>
  <section class="card">
    <h2>Consent</h2>
    <p>Turning a category off stops its traffic at once, in every tab.</p>
    <fieldset :disabled="!ready" aria-label="Categories">
      <label>
        <input type="checkbox" :checked="analytics" @change="set({ analytics: !analytics })" /> Analytics
      </label>
      <label>
        <input type="checkbox" :checked="advertising" @change="set({ advertising: !advertising })" />
        Advertising
      </label>
    </fieldset>
  </section>
</template>

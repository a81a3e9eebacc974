<script setup lang="ts">
useHead({ titleTemplate: '%s · Firsthand on Nuxt' })
</script>

<template>
  <header>
    <strong><img src="/icon.svg" alt="" width="24" height="24" /> Firsthand on Nuxt</strong>
    <nav>
      <NuxtLink to="/">Scripts</NuxtLink>
      <NuxtLink to="/embeds">Embeds</NuxtLink>
      <NuxtLink to="/attribution">Attribution</NuxtLink>
    </nav>
    <DevOnly><a href="/_scripts/inspect" target="_blank">Open the inspector</a></DevOnly>
  </header>
  <main><NuxtPage /></main>
</template>

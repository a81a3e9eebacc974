<script setup lang="ts">
import { ref } from 'vue'

const { api: posthog, status: posthogStatus } = useFirsthandScript('posthog')
const { status: googleStatus, load: loadGoogle } = useFirsthandScript('googleAnalytics')
const inCart = ref(0)

function addToCart() {
  posthog.capture('add_to_cart', { product: 'trail shoes', quantity: ++inCart.value })
}
</script>

<template>
  <div>
    <Title>Scripts</Title>
    <h1>Analytics from your own origin</h1>
    <p class="lead">This page talks only to its own server, which decides what each vendor learns.</p>
    <div class="grid">
      <section class="card">
        <h2>PostHog <output id="posthog" :data-status="posthogStatus">{{ posthogStatus }}</output></h2>
        <p>Loads at once, and counts each navigation. Its API is typed, and safe to call at any time.</p>
        <button id="add" @click="addToCart">Add to cart ({{ inCart }})</button>
      </section>
      <section class="card">
        <h2>Google Analytics <output id="google" :data-status="googleStatus">{{ googleStatus }}</output></h2>
        <p>Its trigger is <code>manual</code>, so nothing is fetched until the page asks for it.</p>
        <button id="load" :disabled="googleStatus === 'loaded'" @click="loadGoogle">Load it</button>
      </section>
      <ConsentChoices />
    </div>
  </div>
</template>

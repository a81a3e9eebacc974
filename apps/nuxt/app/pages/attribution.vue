<script setup lang="ts">
import { ref } from 'vue'

const campaigns = {
  'Google ad': { gclid: 'Cj0KCQ-demo', utm_campaign: 'spring-sale' },
  Newsletter: { utm_source: 'newsletter', utm_medium: 'email', utm_campaign: 'june' },
  ChatGPT: { utm_source: 'chatgpt.com' },
}

const { first, last, clearData } = useAttribution()
const serverAnswer = ref('')

async function askServer() {
  const { channel } = await $fetch('/api/channel')
  serverAnswer.value = channel ?? 'No cookie'
}
</script>

<template>
  <div>
    <Title>Attribution</Title>
    <h1>Where did this visitor come from?</h1>
    <p class="lead">
      Each link arrives as a campaign would. The first touch stays, and the last one follows.
    </p>
    <p class="actions">
      <NuxtLink v-for="(query, label) in campaigns" :key="label" :to="{ query }" class="button">
        {{ label }}
      </NuxtLink>
      <button @click="clearData">Forget me</button>
    </p>
    <div class="grid">
      <section v-for="(touch, name) in { first, last }" :key="name" class="card">
        <h2>The {{ name }} touch</h2>
        <p :id="name" class="channel">{{ touch?.traffic.channel ?? 'None yet' }}</p>
        <p v-if="touch">{{ touch.traffic.source }} / {{ touch.traffic.medium }}</p>
      </section>
      <section class="card">
        <h2>On the server</h2>
        <p id="server" class="channel">{{ serverAnswer || 'Not asked yet' }}</p>
        <button @click="askServer">Ask the server</button>
      </section>
    </div>
  </div>
</template>
